using System.Numerics;
using System.Runtime.CompilerServices;

namespace Backstop.Tables;

/// <summary>Finds whether two rows may have one key, without keeping the keys. The careful pass compares the keys themselves.</summary>
internal static class KeyHashes
{
    private const int KeysToAWord = 4;

    /// <summary>FNV-1a, so ASCII gives one hash as bytes or as characters. A million hashes of 32 bits would always hold a pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of<TLetter>(ReadOnlySpan<TLetter> key)
        where TLetter : IBinaryInteger<TLetter>
    {
        var hash = 0xCBF29CE484222325;
        foreach (var letter in key)
        {
            hash = unchecked((hash ^ ulong.CreateTruncating(letter)) * 0x100000001B3);
        }

        return unchecked((long)((hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15));
    }

    /// <summary>A Bloom filter shows nearly every hash to be new. Only the rest are counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreDistinct(List<long>[] parts)
    {
        var filter = new ulong[(parts.Sum(part => part.Count) / KeysToAWord) + 1];
        var suspects = new HashSet<long>();
        foreach (var part in parts)
        {
            foreach (var hash in part)
            {
                ref var word = ref WordOf(filter, hash);
                if ((~word & BitsOf(hash)) == 0)
                {
                    suspects.Add(hash);
                }

                word |= BitsOf(hash);
            }
        }

        // Each suspect is met once more, unless it is there twice.
        Array.Clear(filter);
        foreach (var hash in suspects)
        {
            WordOf(filter, hash) |= BitsOf(hash);
        }

        var met = 0;
        foreach (var part in parts)
        {
            foreach (var hash in part)
            {
                met += (~WordOf(filter, hash) & BitsOf(hash)) == 0 && suspects.Contains(hash) ? 1 : 0;
            }
        }

        return met == suspects.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong WordOf(ulong[] filter, long hash) => ref filter[unchecked((hash >>> 32) * filter.Length) >>> 32];

    // A shift takes the low six bits of its count.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(long hash) =>
        unchecked((1UL << (int)(hash >> 8)) | (1UL << (int)(hash >> 14)) | (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 26)));
}
