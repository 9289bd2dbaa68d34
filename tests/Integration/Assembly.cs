[assembly: AssemblyFixture(typeof(TestServers))]
[assembly: AssemblyFixture(typeof(Backstop.Tests.Integration.WebConsole.SharedBrowser))]
