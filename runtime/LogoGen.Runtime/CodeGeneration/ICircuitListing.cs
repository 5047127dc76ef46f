namespace LogoGen.CodeGeneration;

/// <summary>A program that can tell a menu how it is wired. For generated code.</summary>
/// <remarks>It is an interface so that an application without a menu, which never asks, does not link the text.</remarks>
public interface ICircuitListing
{
    /// <summary>The outputs and blocks, with their pins and parameters, as lines of UTF-8.</summary>
    ReadOnlySpan<byte> Listing { get; }
}
