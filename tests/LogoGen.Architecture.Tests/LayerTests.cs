namespace LogoGen.Architecture.Tests;

public class LayerTests
{
    private const string RuntimeFolder = "runtime/LogoGen.Runtime";

    private static readonly Layers TwoRows = new(["Top Beside   two peers", "Bottom       what both may use"]);

    [Fact]
    public void The_folders_of_the_runtime_point_one_way() =>
        AssertLayered(new ProjectSource(SourceFile.AllIn(RuntimeFolder)), Layers.DrawnUnder("## The runtime"));

    [Theory]
    [InlineData("", "## The compiler")]
    [InlineData("Binding/", "### The binder")]
    [InlineData("Boards/", "### The boards")]
    public void The_folders_of_the_compiler_point_one_way(string folder, string heading)
    {
        IEnumerable<SourceFile> linked = SourceFile.AllIn(RuntimeFolder).Where(file => file.Path.StartsWith("Shared/", StringComparison.Ordinal));
        ProjectSource source = new([.. SourceFile.AllIn("generator/LogoGen.Compiler"), .. linked], "COMPILER") { Folder = folder };

        AssertLayered(source, Layers.DrawnUnder(heading));
    }

    [Fact]
    public void The_folders_of_the_proofs_point_one_way()
    {
        const string Usings = """
            global using LogoGen.Compiler.Catalog; global using LogoGen.Compiler.Circuits; global using LogoGen.Compiler.Rules;
            global using LogoGen.Solver; global using LogoGen.Solver.Graphs;
            global using Node = LogoGen.Compiler.Circuits.Node; global using Compilation = LogoGen.Compiler.Compilation;
            """;
        ProjectSource source = new(
            SourceFile.AllIn("generator/LogoGen.Proofs"), "LogoGen.Proofs", Usings, ["LogoGen.Compiler", "LogoGen.Runtime", "LogoGen.Solver"]);

        AssertLayered(source, Layers.DrawnUnder("## The folders of the proofs", "docs/internals/prover.md"));
    }

    [Fact]
    public void The_folders_of_the_editor_point_one_way()
    {
        const string Usings = """
            global using LogoGen.Compiler; global using LogoGen.Compiler.Catalog; global using LogoGen.Compiler.Circuits;
            global using LogoGen.Compiler.Syntax; global using LogoGen.Compiler.Text; global using LogoGen.Diagrams.Symbols;
            """;
        ProjectSource source = new(SourceFile.AllIn("generator/LogoGen.Editor"), "LogoGen.Editor", Usings, ["LogoGen.Compiler", "LogoGen.Diagrams"]);

        AssertLayered(source, Layers.DrawnUnder("## The folders of the editor", "docs/internals/diagram-editor.md"));
    }

    [Fact]
    public void The_folders_of_the_menu_point_one_way()
    {
        ProjectSource source = new(SourceFile.AllIn("runtime/LogoGen.Menu"), "LogoGen.Menu", usings: "", ["LogoGen.Runtime"]);

        AssertLayered(source, Layers.DrawnUnder("## The folders of the menu", "docs/internals/menu.md"));
    }

    [Theory]
    [InlineData("class User { Used? _field; }")]
    [InlineData("class User : Used;")]
    [InlineData("class User { int Get() => Used.Constant; }")]
    [InlineData("class User { Func<int> Get() => () => 1.Extension(); }")]
    [InlineData("class User { string Get() => nameof(Used); }")]
    public void A_reference_upward_or_to_a_peer_is_found_and_one_downward_is_not(string user)
    {
        const string Used = "class Used { public const int Constant = 1; } static class Extensions { public static int Extension(this int i) => i; }";

        Assert.Equal(["Bottom/User.cs(1) uses Top/Used.cs"], WrongReferences(new("Bottom/User.cs", user), new("Top/Used.cs", Used)));
        Assert.Equal(["Beside/User.cs(1) uses Top/Used.cs"], WrongReferences(new("Beside/User.cs", user), new("Top/Used.cs", Used)));
        Assert.Empty(WrongReferences(new("Top/User.cs", user), new("Bottom/Used.cs", Used)));

        static IEnumerable<string> WrongReferences(SourceFile first, SourceFile second) =>
            new ProjectSource([first, second]).WrongReferences(TwoRows).Distinct();
    }

    [Fact]
    public void A_type_with_parts_in_two_folders_is_found()
    {
        ProjectSource source = new([
            new("Top/A.cs", "partial class Spread; partial class Together;"),
            new("Top/B.cs", "partial class Together;"),
            new("Top/Inner/C.cs", "partial class Spread;"),
        ]);

        Assert.Equal(["Spread"], source.TypesSpreadOverFolders());
    }

    private static void AssertLayered(ProjectSource source, Layers layers)
    {
        AssertNone(source.Errors());
        Assert.Equal(layers.Names.Order(), source.LayerNames.Order());
        AssertNone(source.TypesSpreadOverFolders());
        AssertNone(source.WrongReferences(layers));
    }

    // Assert.Empty would show only the start of the first.
    private static void AssertNone(IEnumerable<string> findings)
    {
        string all = string.Join('\n', findings.Distinct());
        Assert.True(all.Length == 0, all);
    }
}
