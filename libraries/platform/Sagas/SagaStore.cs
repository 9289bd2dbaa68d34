using Backstop.Platform.Handling;
using Backstop.Platform.Storage;
using MassTransit;
using MassTransit.Configuration;
using MassTransit.Context;
using MassTransit.Saga;

namespace Backstop.Platform.Sagas;

internal sealed class SagaStoreProvider : ISagaRepositoryRegistrationProvider
{
    void ISagaRepositoryRegistrationProvider.Configure<TSaga>(ISagaRegistrationConfigurator<TSaga> configurator) =>
        configurator.Repository(services =>
            services.RegisterSagaRepository<TSaga, Db, SagaConsumeContextFactory<Db, TSaga>, SagaStore<TSaga>>());
}

/// <summary>
/// Keeps sagas in the message's own transaction. It needs no row locks, since a service decides one message at a time.
/// Finished sagas keep their rows, so that a late event cannot start another.
/// </summary>
internal sealed class SagaStore<TSaga>(UnitOfWork work, ISagaConsumeContextFactory<Db, TSaga> contexts)
    : ISagaRepositoryContextFactory<TSaga>
    where TSaga : class, ISaga
{
    public Task Send<T>(ConsumeContext<T> context, IPipe<SagaRepositoryContext<TSaga, T>> next)
        where T : class => next.Send(new Session<T>(work.Db, context, contexts));

    public Task SendQuery<T>(ConsumeContext<T> context, ISagaQuery<TSaga> query, IPipe<SagaRepositoryQueryContext<TSaga, T>> next)
        where T : class => throw new NotSupportedException("Sagas are found by id only: see SagaState.IdOf.");

    public void Probe(ProbeContext context) => context.Add("persistence", "dapper");

    private sealed class Session<TMessage> : ConsumeContextScope<TMessage>, SagaRepositoryContext<TSaga, TMessage>
        where TMessage : class
    {
        private readonly Db db;
        private readonly ConsumeContext<TMessage> message;
        private readonly ISagaConsumeContextFactory<Db, TSaga> contexts;

        public Session(Db db, ConsumeContext<TMessage> message, ISagaConsumeContextFactory<Db, TSaga> contexts)
            : base(message) => (this.db, this.message, this.contexts) = (db, message, contexts);

        public Task<SagaConsumeContext<TSaga, T>> CreateSagaConsumeContext<T>(
            ConsumeContext<T> context, TSaga saga, SagaConsumeContextMode mode)
            where T : class => contexts.CreateSagaConsumeContext(db, context, saga, mode);

        public async Task<SagaConsumeContext<TSaga, TMessage>?> Load(Guid id) =>
            await db.DocumentOrNone<TSaga>(
                "select data from sagas where type = @Name and id = @id", new { typeof(TSaga).Name, id }) is { } saga
                ? await CreateSagaConsumeContext(message, saga, SagaConsumeContextMode.Load)
                : null;

        public Task<SagaConsumeContext<TSaga, TMessage>> Add(TSaga saga) =>
            CreateSagaConsumeContext(message, saga, SagaConsumeContextMode.Add);

        public Task<SagaConsumeContext<TSaga, TMessage>> Insert(TSaga saga) =>
            throw new NotSupportedException("InsertOnInitial is not needed here.");

        public Task Save(SagaConsumeContext<TSaga> context) =>
            Write("insert into sagas values (@Name, @CorrelationId, @data::jsonb ->> 'currentState', @data::jsonb)", context.Saga);

        public Task Update(SagaConsumeContext<TSaga> context) => Write(
            "update sagas set state = @data::jsonb ->> 'currentState', data = @data::jsonb where type = @Name and id = @CorrelationId",
            context.Saga);

        public Task Delete(SagaConsumeContext<TSaga> context) => Update(context);

        public Task Discard(SagaConsumeContext<TSaga> context) => Save(context);

        public Task Undo(SagaConsumeContext<TSaga> context) => Task.CompletedTask;

        private Task<int> Write(string sql, TSaga saga) =>
            db.Execute(sql, new { typeof(TSaga).Name, saga.CorrelationId, data = Db.Json(saga) });
    }
}
