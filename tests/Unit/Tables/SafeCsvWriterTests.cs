using Backstop.Tables;

namespace Backstop.Tests.Unit.Tables;

public sealed class SafeCsvWriterTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-1+1", "'-1+1")]
    [InlineData(" =1", "' =1")]
    [InlineData("\t1", "\"'\t1\"")]
    [InlineData("a;=1;b; @c", "\"a;'=1;b;' @c\"")]
    [InlineData("a\n+1", "\"a\n'+1\"")]
    [InlineData("a; b-c", "\"a; b-c\"")]
    [InlineData("-1234.50", "-1234.50")]
    [InlineData("a \"b\", c", "\"a \"\"b\"\", c\"")]
    [InlineData(null, "")]
    public void No_cell_starts_a_formula_and_negative_numbers_stay_numbers(string? cell, string written)
    {
        using var text = new StringWriter();
        using var csv = new SafeCsvWriter(text);

        csv.WriteRow([cell, "x"]);

        Assert.Equal($"{written},x\r\n", text.ToString());
    }
}
