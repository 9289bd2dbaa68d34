namespace Backstop.Tests.Integration.Servers;

/// <summary>A folder that only this user can enter, under a name that a careless shell command would trip over.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("backstop test's $(é) ").FullName;

    public string Path(string name) => System.IO.Path.Combine(Root, name);

    /// <summary>Writes a shell script that stands in for a program.</summary>
    public string Script(string name, string body)
    {
        var path = Path(name);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        File.WriteAllText(path, $"#!/bin/sh\n{body}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, (UnixFileMode)0b111_101_101);
        }

        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
