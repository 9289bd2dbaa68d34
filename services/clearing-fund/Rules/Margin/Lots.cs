using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>One account's sides of outright trades. They are kept in a chain of blocks, since a list would copy them as it grew.</summary>
internal sealed class Lots
{
    private const int SmallestBlock = 4;
    private const int LargestBlock = 512;

    private readonly List<Lot[]> full = [];
    private Lot[] last = new Lot[SmallestBlock];
    private int inLast;

    /// <summary>The security goes by its number. A short side's par is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int security, Money par)
    {
        if (inLast == last.Length)
        {
            StartBlock();
        }

        last[inLast++] = new(security, par);
    }

    /// <summary>Adds each lot's par to its security's.</summary>
    public void AddTo(Money[] netPar)
    {
        full.ForEach(block => AddTo(netPar, block, block.Length));
        AddTo(netPar, last, inLast);
    }

    private static void AddTo(Money[] netPar, Lot[] block, int count)
    {
        for (var place = 0; place < count; place++)
        {
            netPar[block[place].Security] += block[place].Par;
        }
    }

    private void StartBlock()
    {
        full.Add(last);
        last = new Lot[Math.Min(2 * last.Length, LargestBlock)];
        inLast = 0;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Lot(int Security, Money Par);
}
