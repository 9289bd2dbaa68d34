using Backstop.Platform.Configuration;

namespace Backstop.Tests.Unit.Platform;

public sealed class InboxPeriodTests
{
    [Theory]
    [InlineData(null, 30)]
    [InlineData("1", 1)]
    [InlineData("36500", 36_500)]
    public void The_period_is_thirty_days_unless_it_is_set(string? given, int days) =>
        Assert.Equal(TimeSpan.FromDays(days), ServiceSettings.InboxPeriodOf(given));

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("1.5")]
    [InlineData("7d")]
    [InlineData("36501")]
    public void A_period_that_is_no_number_of_days_is_refused_by_its_variables_name(string given) =>
        Assert.StartsWith("BACKSTOP_INBOX_DAYS is", Assert.Throws<SettingException>(() => ServiceSettings.InboxPeriodOf(given)).Message);
}
