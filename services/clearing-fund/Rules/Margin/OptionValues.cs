using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>
/// Revalues options in every scenario, which is most of a margin run's arithmetic. A few scenarios at a time go through all the
/// options, so their sums stay in registers; a pass over all the scenarios for each factor of each option is several times slower.
/// </summary>
internal static class OptionValues
{
    private const int VectorsAtOnce = 4;

    /// <summary>Takes the options' intrinsic value in each scenario from that scenario's loss.</summary>
    public static void TakeFrom(Span<double> losses, IReadOnlyList<OptionRisk> options, ScenarioSet scenarios)
    {
        var factors = scenarios.Factors.Length;
        var width = VectorsAtOnce * Vector<double>.Count;
        var rented = ArrayPool<double>.Shared.Rent(options.Count * (factors + 2));
        var terms = rented.AsSpan(0, options.Count * (factors + 2));
        for (var place = 0; place < options.Count; place++)
        {
            WriteTerms(options[place], terms.Slice(place * (factors + 2), factors + 2));
        }

        // The block's moves, a factor after another, and last its losses. The final block may be partly unused.
        var block = new double[(factors + 1) * width].AsSpan();
        for (var first = 0; first < losses.Length; first += width)
        {
            var count = Math.Min(width, losses.Length - first);
            for (var factor = 0; factor < factors; factor++)
            {
                scenarios.Factors[factor].Span.Slice(first, count).CopyTo(block[(factor * width)..]);
            }

            losses.Slice(first, count).CopyTo(block[^width..]);
            TakeFromBlock(MemoryMarshal.Cast<double, Four>(block), terms);
            block[^width..][..count].CopyTo(losses[first..]);
        }

        ArrayPool<double>.Shared.Return(rented);
    }

    /// <summary>How far it is in the money, how that changes with each factor, and last what a point of that takes from a loss.</summary>
    private static void WriteTerms(OptionRisk option, Span<double> terms)
    {
        var sign = option.IsCall ? 1 : -1;
        terms[0] = sign * (option.Price - option.Strike);
        for (var factor = 0; factor < option.Sensitivities.Length; factor++)
        {
            terms[factor + 1] = sign * option.Price * option.Sensitivities[factor];
        }

        terms[^1] = -option.Hundreds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TakeFromBlock(Span<Four> block, ReadOnlySpan<double> terms)
    {
        var moves = block[..^1];
        ref var loss = ref block[^1];
        for (; !terms.IsEmpty; terms = terms[(moves.Length + 2)..])
        {
            Vector<double> a = new(terms[0]), b = a, c = a, d = a;
            var slopes = terms.Slice(1, moves.Length);
            for (var factor = 0; factor < moves.Length; factor++)
            {
                var slope = new Vector<double>(slopes[factor]);
                ref var move = ref moves[factor];
                a += move.A * slope;
                b += move.B * slope;
                c += move.C * slope;
                d += move.D * slope;
            }

            var size = new Vector<double>(terms[moves.Length + 1]);
            loss.A += Vector.MaxNative(a, Vector<double>.Zero) * size;
            loss.B += Vector.MaxNative(b, Vector<double>.Zero) * size;
            loss.C += Vector.MaxNative(c, Vector<double>.Zero) * size;
            loss.D += Vector.MaxNative(d, Vector<double>.Zero) * size;
        }
    }

    /// <summary>Four sums at a time keep the processor busy while each waits for its last addition.</summary>
    private record struct Four(Vector<double> A, Vector<double> B, Vector<double> C, Vector<double> D);
}
