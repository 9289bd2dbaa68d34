using System.Runtime.InteropServices;

namespace Backstop.Tables;

/// <summary>Room for a whole file. In ordinary pages, Linux takes longer to hand over the memory than to read the file into it.</summary>
internal static class LargeBuffer
{
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    public static byte[] Of(int length)
    {
        if (length < 2 * HugePage || !OperatingSystem.IsLinux())
        {
            return GC.AllocateUninitializedArray<byte>(length);
        }

        var buffer = GC.AllocateUninitializedArray<byte>(length, pinned: true);
        var start = Marshal.UnsafeAddrOfPinnedArrayElement(buffer, 0);
        var toBoundary = HugePage - (start % HugePage);

        // It is only advice, so a refusal changes nothing.
        _ = Advise(start + toBoundary, (length - toBoundary) / HugePage * HugePage, AdviseHugePages);
        return buffer;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
