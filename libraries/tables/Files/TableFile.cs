namespace Backstop.Tables;

/// <summary>Opens a file by what it holds, whatever its name ends in.</summary>
internal static class TableFile
{
    public static IReadOnlyList<Sheet> Open(string path, ReadOptions options, Problems problems)
    {
        var bytes = ReadBytes(path, problems);
        return Workbook.Holds(bytes)
            ? Workbook.Sheets(bytes, options, problems)
            : DelimitedText.Sheets(TextDecoding.ToUtf8(bytes, options, problems));
    }

    private static byte[] ReadBytes(string path, Problems problems)
    {
        try
        {
            // A spreadsheet may still have the file open.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (file is { CanSeek: true, Length: > 0 and <= Limits.FileBytes })
            {
                var whole = LargeBuffer.Of((int)file.Length);
                file.ReadExactly(whole);
                return whole;
            }

            using var bytes = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                // A pipe does not know its length.
                if ((file.CanSeek ? file.Length : 0) > Limits.FileBytes || bytes.Length + count > Limits.FileBytes)
                {
                    throw problems.Fatal($"the file is over the limit of {Limits.FileBytes >> 20} MiB. Split it.");
                }

                bytes.Write(buffer, 0, count);
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw problems.Fatal("there is no such file. Check the path.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw problems.Fatal(Directory.Exists(path) ? "this is a folder. Name a file." : $"the file cannot be read: {error.Message}");
        }
    }
}
