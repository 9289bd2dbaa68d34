using System.CommandLine;
using Backstop.Cli;
using Backstop.Cli.Output;
using Backstop.Contracts;
using Backstop.Tables;

namespace Backstop.Tests.Unit.Output;

public sealed class NoticeOutputTests
{
    private static readonly Refused Notice = new() { Command = "X", Reason = "=Why", Detail = "One\ntwo", Rule = "Rule 4" };

    [Fact]
    public void JSON_is_one_line_with_the_type_first_and_is_flushed_at_once()
    {
        using var stream = new MemoryStream();
        using var output = new NoticeOutput(new StreamWriter(stream), csvFolder: null);

        output.Write(Notice);

        var line = Assert.Single(System.Text.Encoding.UTF8.GetString(stream.ToArray()).TrimEnd().Split('\n'));
        Assert.StartsWith("""{"type":"Refused","command":"X",""", line);
        Assert.False(output.ForPeople);
    }

    [Fact]
    public void Each_type_has_a_CSV_file_with_every_column_and_rows_appear_as_they_come()
    {
        using var scratch = new ScratchFolder();
        using var output = new NoticeOutput(json: null, scratch.PathOf("new"));

        output.Write(Notice with { Detail = "D" });
        output.Write(Notice with { Detail = "D", Member = "A" });
        output.Write(new TableImported { Table = "members", Rows = 2, Changed = 1, Rule = "" });

        using var file = new StreamReader(
            File.Open(scratch.PathOf("new/Refused.csv"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.StartsWith("command,reason,detail,division,member,reference,rule,workings,id,", file.ReadLine());
        Assert.StartsWith("X,'=Why,D,,,,Rule 4,", file.ReadLine());
        Assert.StartsWith("X,'=Why,D,,A,,Rule 4,", file.ReadLine());
        Assert.Equal(["Refused.csv", "TableImported.csv"], Directory.GetFiles(scratch.PathOf("new")).Select(Path.GetFileName).Order());
        Assert.True(output.ForPeople);
    }

    [Fact]
    public void A_folder_that_cannot_be_used_is_bad_input_before_any_work_is_done()
    {
        using var scratch = new ScratchFolder();
        var (options, command) = (new OutputOptions(), new RootCommand());
        options.AddTo(command);

        var error = Assert.Throws<ToolException>(() => options.Open(command.Parse(["--csv", scratch.Write("a-file", "")])));

        Assert.Equal(ExitCode.BadInput, error.Code);
    }

    [Fact]
    public void The_reading_options_come_from_the_command_line()
    {
        var (options, command) = (new TableOptions(), new RootCommand());
        options.AddTo(command);

        var read = options.Read(
            command.Parse("--dates day-first --decimal comma --encoding gbk --sheet S --ignore-column a --ignore-column b"));

        Assert.Equal((DateOrder.DayFirst, DecimalMark.Comma, "gbk", "S"), (read.Dates, read.DecimalMark, read.Encoding, read.Sheet));
        Assert.Equal(["a", "b"], read.IgnoredColumns);
        Assert.Equal("--dates takes month-first or day-first.", Assert.Single(command.Parse("--dates 1").Errors).Message);
    }
}
