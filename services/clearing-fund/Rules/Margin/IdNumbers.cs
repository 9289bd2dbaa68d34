using System.Numerics;
using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>
/// Numbers ids in the order they were added. A trade has three or four to look up, and with a dictionary that would take as long
/// as all the rest of marking it.
/// </summary>
internal sealed class IdNumbers
{
    private readonly List<string> ids = [];
    private Slot[] slots = new Slot[16];

    public IReadOnlyList<string> Ids => ids;

    /// <summary>Negative if it has not been added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(string id)
    {
        var (key, exactLength) = KeyOf(id);
        for (var place = FirstPlaceOf(key); slots[place].CountSoFar > 0; place = (place + 1) & (slots.Length - 1))
        {
            var slot = slots[place];
            if (slot.Key == key && slot.ExactLength == exactLength && (exactLength > 0 || ids[slot.CountSoFar - 1] == id))
            {
                return slot.CountSoFar - 1;
            }
        }

        return -1;
    }

    /// <summary>The id must be new.</summary>
    public int Add(string id)
    {
        ids.Add(id);
        var firstUnplaced = ids.Count - 1;
        if (ids.Count * 3 > slots.Length)
        {
            slots = new Slot[slots.Length * 2];
            firstUnplaced = 0;
        }

        for (var number = firstUnplaced; number < ids.Count; number++)
        {
            var (key, exactLength) = KeyOf(ids[number]);
            var place = FirstPlaceOf(key);
            while (slots[place].CountSoFar > 0)
            {
                place = (place + 1) & (slots.Length - 1);
            }

            slots[place] = new(key, exactLength, number + 1);
        }

        return ids.Count - 1;
    }

    /// <summary>
    /// Up to nine letters in ASCII, such as a CUSIP, fit exactly at seven bits each, so that key and length tell the id.
    /// For any other the key is only a hash, and the length is given as zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Key, int ExactLength) KeyOf(string id)
    {
        var key = 0UL;
        var bits = 0;
        foreach (var letter in id)
        {
            key = BitOperations.RotateLeft(key, 7) ^ letter;
            bits |= letter;
        }

        return (key, id.Length <= 9 && bits < 128 ? id.Length : 0);
    }

    private int FirstPlaceOf(ulong key) => unchecked((int)((key * 0x9E3779B97F4A7C15) >> 40)) & (slots.Length - 1);

    /// <summary>Its count is the id's number plus one, so an empty slot's is zero.</summary>
    private readonly record struct Slot(ulong Key, int ExactLength, int CountSoFar);
}
