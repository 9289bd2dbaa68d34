namespace Backstop.Tests.Integration;

/// <summary>
/// For tests that change nothing but rows and do not read the notice log, which can therefore use a <see cref="SharedBook"/>.
/// </summary>
public abstract class SharedBookTest(TestServers servers) : BookTest(servers)
{
    protected sealed override bool SharesBook => true;

    protected sealed override IEnumerable<ServiceDefinition> Definitions => base.Definitions;

    protected sealed override ServiceSettings Configure(ServiceSettings settings) => settings;
}
