using System.Diagnostics;
using Backstop.Platform.Messages;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Backstop.Platform.Lifecycle;

/// <summary>Traces and structured logs. A trace's context travels in each envelope, so it survives being stored.</summary>
public static partial class Telemetry
{
    public const string SourceName = "Backstop";

    private static readonly ActivitySource Source = new(SourceName);

    internal static bool HasCollector => ServiceSettings.Variable("OTEL_EXPORTER_OTLP_ENDPOINT") is not null;

    internal static Activity? StartHandling(Envelope envelope, ServiceName service)
    {
        // Without this a message with no trace would join that of whichever message released it.
        Activity.Current = null;
        return Source.StartActivity($"handle {envelope.Type}", ActivityKind.Consumer, envelope.Trace)
            ?.SetTag("messaging.message.id", envelope.MessageId)
            .SetTag("backstop.service", service.Slug())
            .SetTag("backstop.caused_by", envelope.CausedBy);
    }

    /// <summary>OpenTelemetry reads its variables through the host's configuration, which is otherwise empty.</summary>
    internal static void AddTelemetryVariables(this IConfigurationBuilder configuration) => configuration.AddInMemoryCollection(
        from name in Environment.GetEnvironmentVariables().Keys.Cast<string>()
        where name.StartsWith("OTEL_", StringComparison.Ordinal)
        select KeyValuePair.Create(name, ServiceSettings.Variable(name)));

    internal static IServiceCollection AddTracing(this IServiceCollection services, ServiceName service) => services
        .AddOpenTelemetry()
        .ConfigureResource(resource => resource.AddService(service.Slug(), "backstop"))
        .WithTracing(tracing =>
        {
            tracing.AddSource(SourceName);
            if (HasCollector)
            {
                tracing.AddOtlpExporter();
            }
        })
        .Services;

    internal static void AddStructuredConsole(this ILoggingBuilder logging) => logging
        .Configure(options => options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId)
        .AddJsonConsole(console => (console.IncludeScopes, console.UseUtcTimestamp, console.TimestampFormat) = (true, true, "O"));

    [LoggerMessage(LogLevel.Information, "{Service} has started on the book {Book}, with the {Clock} clock")]
    internal static partial void Started(this ILogger log, ServiceName service, string book, ClockMode clock);

    [LoggerMessage(LogLevel.Critical, "Cannot start: {Cause}")]
    internal static partial void CannotStart(this ILogger log, Exception error, string cause);

    [LoggerMessage(LogLevel.Information, "Handled {Type} {MessageId}, caused by {CausedBy}")]
    internal static partial void Handled(this ILogger log, string type, Guid messageId, Guid causedBy);

    [LoggerMessage(LogLevel.Information, "{Type} {MessageId} is a repeat, and changes nothing")]
    internal static partial void Repeated(this ILogger log, string type, Guid messageId);

    [LoggerMessage(LogLevel.Warning, "{Type} {MessageId} gets no outcome: its reply_to, {ReplyTo}, is not known to be its sender's queue")]
    internal static partial void ForeignReplyAddress(this ILogger log, string type, Guid messageId, string replyTo);

    [LoggerMessage(LogLevel.Warning, "Attempt {Attempt} failed, and the next is in {Delay}: {Cause}")]
    internal static partial void Retrying(this ILogger log, int attempt, TimeSpan delay, string cause);

    [LoggerMessage(LogLevel.Warning, "{Count} of the trade queue's consumers took nothing for {Patience}, and are no longer waited for")]
    internal static partial void Absent(this ILogger log, int count, TimeSpan patience);

    [LoggerMessage(LogLevel.Error, "Row {Position} of the outbox, for {Exchange}, cannot be sent: {Cause}")]
    internal static partial void Unsendable(this ILogger log, long position, string exchange, string cause);

    [LoggerMessage(LogLevel.Error, "A message from {Queue} was set aside: {Cause}")]
    internal static partial void SetAside(this ILogger log, Exception? error, string queue, string cause);
}
