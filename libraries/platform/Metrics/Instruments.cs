using System.Diagnostics.Metrics;

namespace Backstop.Platform.Metrics;

/// <summary>The metrics' names and meanings. One that cannot be read is left out, since a zero would look healthy.</summary>
internal static class Instruments
{
    public static void Create(Meter meter, Sampler sampler, Book book)
    {
        meter.CreateObservableGauge(
            "backstop.queue.lag",
            () => from queue in sampler.Queues ?? new Dictionary<string, long>()
                  where queue.Key != book.Errors
                  select Labelled(queue.Value, ("queue", queue.Key)),
            "messages",
            "Messages in a queue that no replica has taken yet.");
        Gauge(
            "errors",
            "messages",
            "Messages in the book's error queue.",
            () => sampler.Queues?.TryGetValue(book.Errors, out var count) == true ? count : null);
        Gauge("agenda.waiting", "messages", "Commands and questions taken and not yet decided.", () => sampler.Backlog?.Parked);
        Gauge("question.age", "s", "How long the service has waited for another's answer.", () => sampler.Backlog?.QuestionAge);
        Gauge("outbox", "messages", "Messages committed and not yet confirmed by the broker.", () => sampler.Backlog?.OutboxRows);
        Gauge("outbox.age", "s", "The age of the oldest message in the outbox.", () => sampler.Backlog?.OutboxAge);
        Gauge("outbox.unsendable", "messages", "Messages in the outbox that cannot be sent.", () => sampler.Backlog?.Unsendable);
        Gauge("deadlines.overdue", null, "Deadlines that have fallen due and not fired.", () => sampler.Backlog?.Overdue);
        Gauge("deadlines.lateness", "s", "How long ago the oldest overdue deadline fell due.", () => sampler.Backlog?.Lateness);
        meter.CreateObservableCounter(
            "backstop.refusals",
            () => sampler.Refusals.Counts.Select(each => Labelled(each.Value, ("command", each.Key.Command), ("reason", each.Key.Reason))),
            unit: null,
            "Refusals since the book began.");
        meter.CreateObservableGauge<long>(
            "backstop.server.up",
            () =>
            [
                Labelled(sampler.Backlog is null ? 0 : 1, ("server", "postgres")),
                Labelled(sampler.Queues is null ? 0 : 1, ("server", "rabbitmq")),
            ],
            unit: null,
            "Whether the service could read a server.");

        void Gauge(string name, string? unit, string description, Func<double?> read) =>
            meter.CreateObservableGauge<double>($"backstop.{name}", () => read() is { } value ? [new(value)] : [], unit, description);
    }

    private static Measurement<long> Labelled(long value, params (string Name, string Value)[] labels) =>
        new(value, labels.Select(label => KeyValuePair.Create(label.Name, (object?)label.Value)));
}
