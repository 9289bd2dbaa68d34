using System.Text.Json;

namespace Backstop.Tests.Unit.Kernel;

public sealed class NameJsonTests
{
    [Fact]
    public void A_Division_is_its_name_as_a_value_and_as_a_key()
    {
        var read = JsonSerializer.Deserialize<Dictionary<Division, Division>>("""{"mbsd":"Nscc"}""");

        Assert.Equal("""{"MBSD":"NSCC"}""", JsonSerializer.Serialize(read));
    }

    [Theory]
    [InlineData("7")]
    [InlineData("\"1\"")]
    [InlineData("\"GSD, MBSD\"")]
    [InlineData("null")]
    public void A_number_or_a_list_is_never_taken_for_a_Division(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Division>(json));
}
