using CsCheck;

namespace Backstop.Tests.Unit;

internal static class Seeded
{
    private const int ShrinkingAttempts = 20_000;

    /// <summary>CsCheck's own seed fixes only the first case. Here all are fixed, so a failure shows on every run or on none.</summary>
    public static void Check<T>(Gen<T> cases, Action<T> assert, int count = 500)
    {
        (int Seed, T Sample, Size Size, Exception Failure)? smallest = null;
        for (var seed = 0; seed < (smallest is null ? count : count + ShrinkingAttempts); seed++)
        {
            // CsCheck shrinks by drawing further cases, and trying only those that are smaller than the smallest that failed.
            var sample = cases.Generate(new PCG(1, (ulong)seed * 0x9E3779B9), smallest?.Size, out var size);
            if ((smallest is null || Size.IsLessThan(size, smallest.Value.Size)) && Record.Exception(() => assert(sample)) is { } failure)
            {
                smallest = (seed, sample, size, failure);
            }
        }

        if (smallest is { } found)
        {
            throw new InvalidOperationException($"Case {found.Seed} failed: {CsCheck.Check.Print(found.Sample)}", found.Failure);
        }
    }
}
