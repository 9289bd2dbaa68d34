using System.Text;
using Backstop.Tables;

namespace Backstop.Tests.Unit.Tables;

internal static class Reading
{
    public static TableRows<T> From<T>(this Table<T> table, string text, ReadOptions? options = null)
        where T : class => table.From(Encoding.UTF8.GetBytes(text), options);

    public static TableRows<T> From<T>(this Table<T> table, byte[] bytes, ReadOptions? options = null)
        where T : class
    {
        using var scratch = new ScratchFolder();
        return table.Read(scratch.Write("t.csv", bytes), options);
    }

    /// <summary>The problems, without the folder that the file was in.</summary>
    public static List<string> Problems(Func<object> read) =>
        [.. Assert.Throws<TableException>(read).Problems.Select(problem => problem[problem.IndexOf("t.csv", StringComparison.Ordinal)..])];

    public static string Problem(Func<object> read) => Assert.Single(Problems(read));
}
