using System.Text.Json.Serialization;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Editor.Gestures;

/// <summary>Something that a user does to a diagram. Symbols go by their paths, and pins by their positions on a side.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Add), "add")]
[JsonDerivedType(typeof(Arrange), "arrange")]
[JsonDerivedType(typeof(Comment), "comment")]
[JsonDerivedType(typeof(Connect), "connect")]
[JsonDerivedType(typeof(Delete), "delete")]
[JsonDerivedType(typeof(Disconnect), "disconnect")]
[JsonDerivedType(typeof(Modify), "modify")]
[JsonDerivedType(typeof(Move), "move")]
[JsonDerivedType(typeof(Negate), "negate")]
[JsonDerivedType(typeof(PinLayout), "pinLayout")]
[JsonDerivedType(typeof(Readdress), "readdress")]
[JsonDerivedType(typeof(Rename), "rename")]
[JsonDerivedType(typeof(SetLines), "setLines")]
[JsonDerivedType(typeof(SetParameter), "setParameter")]
[JsonDerivedType(typeof(Tie), "tie")]
internal abstract record Gesture
{
    /// <exception cref="Text.RefusalException">It cannot be done.</exception>
    public abstract void Apply(Edit edit);

    /// <summary>Why the program must not become what the gesture made of it; null if it may.</summary>
    /// <param name="edit">What was done.</param>
    /// <param name="result">The program afterwards.</param>
    /// <param name="newError">The first error that it did not have before.</param>
    public virtual string? Objection(Edit edit, Compilation result, Diagnostic? newError) => newError?.Message;
}

/// <summary>A gesture on the statement of a block. A block inside an expression gets one first.</summary>
internal abstract record StatementGesture(string Path) : Gesture;
