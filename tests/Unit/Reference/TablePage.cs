using Backstop.Tables;
using Backstop.Tests.Unit.Compatibility;
using static Backstop.Tests.Unit.Reference.Markdown;

namespace Backstop.Tests.Unit.Reference;

internal static class TablePage
{
    public static string Generate() => Page(
        "Tables",
        [
            "These are the tables that Backstop reads, in the order in which they can be loaded. [Files](../operator/files.md) says "
                + "how they may be written. A column in brackets can be left out or left empty. No two rows may be about the same thing.",
            $"A file has at most {Limits.FileBytes >> 20} MiB, {Limits.Rows:N0} rows, {Limits.TitleRows} title rows and "
                + $"{Limits.Columns:N0} columns, and a workbook unpacks to at most {Limits.UnpackedBytes >> 30} GiB. A cell has at most "
                + $"{Limits.CellCharacters:N0} characters, an id {Limits.IdCharacters}, and an amount ten trillion dollars either way. "
                + $"Reading stops at {Limits.Problems} problems.",
            .. KnownTables.All.Select(table => Describe(table, row: table.GetType().GenericTypeArguments[0])),
        ]);

    private static string Describe(ITable table, Type row) => Section(
        2,
        table.Name,
        Comments.InFull(row),
        Table(
            ["Column", "Type", "Meaning", "Refused if it"],
            from column in table.Describe()
            let name = column.Name.Replace("_", "", StringComparison.Ordinal)
            let field = row.GetProperties().SingleOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            select new[]
            {
                column.IsRequired ? $"`{column.Name}`" : $"[`{column.Name}`]",
                field is null ? null : MessagePages.TypeOf(field.PropertyType),
                field is null ? null : Comments.InFull(field),
                string.Join("<br>", column.Faults),
            }));
}
