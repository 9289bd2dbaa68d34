namespace Backstop.Platform.Configuration;

/// <param name="Postgres">A <c>postgres://</c> URL or an Npgsql connection string, for a role that may create databases.</param>
/// <param name="RabbitMq">An <c>amqp://</c> or <c>amqps://</c> URL.</param>
public sealed record ServerAddresses(string Postgres, Uri RabbitMq)
{
    public const string PostgresVariable = "BACKSTOP_POSTGRES";
    public const string RabbitMqVariable = "BACKSTOP_RABBITMQ";

    /// <summary>Keeps the passwords out of logs.</summary>
    public override string ToString() => $"PostgreSQL and RabbitMQ at {RabbitMq.Host}";
}
