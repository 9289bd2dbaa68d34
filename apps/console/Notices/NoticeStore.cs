namespace Backstop.WebConsole;

/// <summary>Which notices are wanted. Every condition that is given must hold.</summary>
public sealed record NoticeFilter
{
    public string? Search { get; init; }

    public IReadOnlyList<string>? Types { get; init; }

    public string? Member { get; init; }

    public Division? Division { get; init; }

    public Guid? Id { get; init; }

    public IReadOnlyList<Guid>? Ids { get; init; }

    public Guid? CausedBy { get; init; }

    public ServiceName? Service { get; init; }

    /// <summary>With this, they come in the order of their service's sequence.</summary>
    public long? AfterSequence { get; init; }
}

/// <summary>Reads the copy of the notices. Every query is limited to what its visitor may see.</summary>
public sealed class NoticeStore(ConsoleDb db, ServiceClient client)
{
    private const string Columns = "position, id, type, issued_at, caused_by, division, member, sentence, notice::text";

    // As on the broker: a study is for no member, and a CCLF Event, which names no Division, is GSD's.
    private const string ForAMember = """
        (type = any(@ForAll)
            or member = @Own and type <> all(@ForStaff)
                and (type <> 'Refused' or notice ->> 'command' = any(@MembersCommands))
                and (type <> 'CclfAmountSet' or notice ->> 'effectiveOn' is not null)
            or type = any(@ForTheDivision) and exists (
                select from json_array_elements_text(coalesce(notice -> 'divisions', json_build_array(coalesce(division, 'GSD')))) as named
                where named = any(@OwnDivisions)))
        """;

    private readonly Register register = new(db, client);

    public async Task<PageOf<StoredNotice>> Page(Visitor visitor, NoticeFilter filter, Paging paging)
    {
        var (where, values) = await Conditions(visitor, filter);
        var order = filter.AfterSequence is null ? "issued_at desc, position desc" : "sequence, position";
        return paging.With(
            await db.Query<StoredNotice>(
                $"select {Columns} from notices where {where} order by {order} limit @Size offset @Offset",
                values with { Size = paging.Size, Offset = paging.Offset }),
            await db.One<int>($"select count(*)::int from notices where {where}", values));
    }

    /// <summary>The next few after a position, in the order that they reached the copy.</summary>
    public async Task<IReadOnlyList<StoredNotice>> After(Visitor visitor, NoticeFilter filter, long position)
    {
        var (where, values) = await Conditions(visitor, filter);
        return await db.Query<StoredNotice>(
            $"select {Columns} from notices where position > @Offset and {where} order by position limit @Size",
            values with { Size = 500, Offset = position });
    }

    public async IAsyncEnumerable<StoredNotice> All(Visitor visitor, NoticeFilter filter)
    {
        for (var some = await After(visitor, filter, 0); some.Count > 0; some = await After(visitor, filter, some[^1].Position))
        {
            foreach (var notice in some)
            {
                yield return notice;
            }
        }
    }

    /// <summary>The last of one type for each of a member's accounts.</summary>
    public Task<IReadOnlyList<T>> LatestByAccount<T>(string member)
        where T : Notice => db.Use(connection => connection.Documents<T>(
        """
        select distinct on (notice ->> 'account') notice::text from notices where member = @member and type = @type
        order by notice ->> 'account', issued_at desc, sequence desc
        """,
        new { member, type = Wire.NameOf(typeof(T)) }));

    private async Task<(string Where, Values Values)> Conditions(Visitor visitor, NoticeFilter filter)
    {
        (bool Applies, string Sql)[] conditions =
        [
            (!visitor.IsStaff, ForAMember),
            (ConsoleDb.Containing(filter.Search) is not null, "(sentence ilike @Search or type ilike @Search or member ilike @Search)"),
            (filter.Types is not null, "type = any(@Types)"),
            (filter.Member is not null, "member = @Member"),
            (filter.Division is not null, "division = @Division"),
            (filter.Id is not null, "id = @Id"),
            (filter.Ids is not null, "id = any(@Ids)"),
            (filter.CausedBy is not null, "caused_by = @CausedBy"),
            (filter.Service is not null, "service = @Service"),
            (filter.AfterSequence is not null, "sequence > @AfterSequence"),
        ];
        return (
            string.Join(" and ", conditions.Where(each => each.Applies).Select(each => each.Sql).Append("true")),
            new(visitor, filter) { OwnDivisions = visitor.Member is { } member ? await register.DivisionsOf(member) : [] });
    }

    private sealed record Values
    {
        private readonly Visitor visitor;
        private readonly NoticeFilter filter;

        public Values(Visitor visitor, NoticeFilter filter) => (this.visitor, this.filter) = (visitor, filter);

        public int Size { get; init; }

        public long Offset { get; init; }

        public string? Own => visitor.Member;

        public required string[] OwnDivisions { get; init; }

        public string[] ForTheDivision { get; } = [.. Audiences.ForTheDivision];

        public string[] ForAll { get; } = [.. Audiences.ForAllMembers];

        public string[] ForStaff { get; } = Audiences.ForStaffOnly;

        public string[] MembersCommands { get; } = [.. CommandKind.All.Where(kind => kind.IsForMembers).Select(kind => kind.Name)];

        public string? Search => ConsoleDb.Containing(filter.Search);

        public string[] Types => [.. filter.Types ?? []];

        public string? Member => filter.Member;

        public Division? Division => filter.Division;

        public Guid? Id => filter.Id;

        public Guid[] Ids => [.. filter.Ids ?? []];

        public Guid? CausedBy => filter.CausedBy;

        public string? Service => filter.Service?.Slug();

        public long? AfterSequence => filter.AfterSequence;
    }
}
