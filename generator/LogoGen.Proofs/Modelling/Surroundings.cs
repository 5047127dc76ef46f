using System.Reflection;
using LogoGen.Blocks;

namespace LogoGen.Proofs;

/// <summary>Answers the calls with which one block reaches outside its struct, and the one whose arithmetic is too wide to follow.</summary>
internal sealed class Surroundings(WordMath words, Word? registerBits)
{
    private const int HighestControlOutput = 1000;

    /// <summary>What the latest scan has written to the S bits.</summary>
    public RegisterWrite Write { get; set; } = new(Literal.False, Word.Zero);

    public Value? Answer(MethodBase method, List<Value> arguments, Literal when)
    {
        if (method.DeclaringType == typeof(ScanContext))
        {
            return method.Name == nameof(ScanContext.NextRandom) ? Draw((Word)arguments[1]) : Opaque.Instance;
        }

        if (method.DeclaringType == typeof(ShiftBits))
        {
            Write = method.Name == nameof(ShiftBits.Set) ? new RegisterWrite(when, (Word)arguments[2]) : Write;
            return registerBits;
        }

        // The control law, which gives the integral sum and the output.
        bool isControlLaw = method.DeclaringType == typeof(PIController) && method.Name == "After";
        return isControlLaw ? new Structure([Duration.Unknown, words.Free(0, HighestControlOutput)]) : null;
    }

    private Word Draw(Word highest) => words.Free(0, highest.Maximum, isLong: true);
}
