using Backstop.Platform.Broker;

namespace Backstop.Cli.Accounts;

/// <summary><c>backstop roles</c>: for each program a PostgreSQL role, which has its database's name and can open no other.</summary>
public static class DatabaseRoles
{
    // REASSIGN OWNED refuses the first superuser. A table takes its own sequences along, so tables go first.
    private const string Statements = """
        select statement from (
            select 1, format('alter role %1$I login password %2$L; alter database %1$I owner to %1$I; '
                'revoke all on database %1$I from public', @role, @password)
            union all select 2 + (relkind = 'S')::int, format('alter table %s owner to %I', oid::regclass, @role) from pg_class
            where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm', 'S') and pg_get_userbyid(relowner) <> @role
            union all select 4, format('alter routine %s owner to %I', oid::regprocedure, @role) from pg_proc
            where pronamespace = 'public'::regnamespace and pg_get_userbyid(proowner) <> @role
        ) as steps (step, statement) order by step
        """;

    public static Verb Create()
    {
        var command = new Verb(
            "roles",
            $"Give each program a PostgreSQL role that owns its database. {ServerAddresses.PostgresVariable} names a superuser, " +
            $"and each password is in a variable such as {PasswordVariable("clearing-fund")}.");
        command.SetAction((parsed, cancel) => Run(parsed.InvocationConfiguration.Output, cancel));
        return command;
    }

    /// <summary>For a private server. The passwords last for one run, so none is kept.</summary>
    /// <returns>Each program's address.</returns>
    public static async Task<Dictionary<string, string>> Renew(ServerAddresses superuser, Book book, CancellationToken cancel)
    {
        var addresses = new Dictionary<string, string>();
        foreach (var (program, database) in DatabasesOf(book))
        {
            var password = BrokerAccount.NewPassword();
            await Grant(superuser, database, password, cancel);
            addresses[program] = new UriBuilder(superuser.Postgres) { UserName = database, Password = password }.ToString();
        }

        return addresses;
    }

    private static string PasswordVariable(string program) =>
        $"{ServerAddresses.PostgresVariable}_PASSWORD_{program.ToUpperInvariant().Replace('-', '_')}";

    private static IEnumerable<(string Program, string Database)> DatabasesOf(Book book) => Enum.GetValues<ServiceName>()
        .Select(service => (service.Slug(), book.DatabaseOf(service))).Append((AccountFolder.Console, book.ConsoleDatabase));

    private static async Task<int> Run(TextWriter output, CancellationToken cancel)
    {
        static ToolException NotSet(string variable) => new(ExitCode.BadInput, $"{variable} is not set. Nothing was changed.");
        static string Required(string variable) =>
            Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value ? value : throw NotSet(variable);

        // No broker is involved.
        var postgres = NamedServers.FromEnvironment().Postgres ?? throw NotSet(ServerAddresses.PostgresVariable);
        var superuser = new ServerAddresses(postgres, new("amqp://localhost/"));
        var roles = DatabasesOf(Book.FromEnvironment()).Select(each => (each, Required(PasswordVariable(each.Program)))).ToList();
        foreach (var ((program, database), password) in roles)
        {
            await Grant(superuser, database, password, cancel);
            await output.WriteLineAsync($"{program} connects as {database}, which owns the database of that name.");
        }

        return ExitCode.Ran;
    }

    /// <summary>Makes the role and the database if they are missing, and hands over whatever is in it, in one transaction.</summary>
    private static async Task Grant(ServerAddresses superuser, string role, string password, CancellationToken cancel)
    {
        await using var connection = await Databases.ConnectOrCreate(superuser, role, cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var db = new Db(connection);
        const string Creation = "select format('create role %I', @role) where not exists (select from pg_roles where rolname = @role)";
        var values = new { role, password };
        foreach (var sql in (await db.Query<string>(Creation, values)).Concat(await db.Query<string>(Statements, values)))
        {
            await db.Execute(sql);
        }

        await transaction.CommitAsync(cancel);
    }
}
