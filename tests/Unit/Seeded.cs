using CsCheck;

namespace Backstop.Tests.Unit;

internal static class Seeded
{
    /// <summary>CsCheck's own seed fixes only the first case. Here all are fixed, so a failure shows on every run or on none.</summary>
    public static void Check<T>(Gen<T> cases, Action<T> assert, int count = 500)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var sample = cases.Generate(new PCG(1, (ulong)seed * 0x9E3779B9), null, out _);
            try
            {
                assert(sample);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {seed} failed: {CsCheck.Check.Print(sample)}", failure);
            }
        }
    }
}
