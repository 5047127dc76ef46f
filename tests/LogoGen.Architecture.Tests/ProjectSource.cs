using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LogoGen.Architecture.Tests;

/// <summary>The source of a project, in which each file belongs to the layer that its path starts with.</summary>
/// <remarks>
/// A library that reads assemblies would not do: the runtime's released namespaces do not follow its folders, and a constant or an
/// enum member leaves no trace of where it came from.
/// </remarks>
internal sealed class ProjectSource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // A source generator writes the bodies of [LibraryImport] methods. Without it they are missing, and assign no 'out' argument.
    private static readonly string[] ExpectedErrors = ["CS8795", "CS0165", "CS0170"];

    private static readonly MetadataReference[] Framework =
    [
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Append(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "Microsoft.Win32.Primitives.dll"))
            .Append(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "netstandard.dll"))
            .Where(path => !path.EndsWith("Native.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly List<SyntaxTree> _trees;
    private readonly CSharpCompilation _compilation;

    public ProjectSource(IEnumerable<SourceFile> files, params string[] symbols)
        : this(files, "Project", usings: "", libraries: [], symbols)
    {
    }

    /// <param name="files">The source.</param>
    /// <param name="name">The assembly's name, to which the libraries may show their internals.</param>
    /// <param name="usings">The global usings of its project file.</param>
    /// <param name="libraries">The names of the assemblies beside the tests that it refers to.</param>
    /// <param name="symbols">For the preprocessor.</param>
    public ProjectSource(IEnumerable<SourceFile> files, string name, string usings, string[] libraries, params string[] symbols)
    {
        CSharpParseOptions options = new(LanguageVersion.Preview, preprocessorSymbols: symbols);
        _trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        _compilation = CSharpCompilation.Create(
            name,
            [.. _trees, CSharpSyntaxTree.ParseText(ImplicitUsings + usings, options)],
            [.. Framework, .. libraries.Select(library => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, $"{library}.dll")))],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    /// <summary>The folder whose layers are looked at, such as <c>Binding/</c>; by default the whole project.</summary>
    public string Folder { get; init; } = "";

    public IEnumerable<string> LayerNames => _trees.Where(IsInFolder).Select(LayerOf).Distinct();

    /// <summary>What keeps it from compiling. A name that is not bound could hide a wrong reference.</summary>
    public IEnumerable<string> Errors() => _compilation.GetDiagnostics()
        .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error && !ExpectedErrors.Contains(diagnostic.Id))
        .Select(diagnostic => diagnostic.ToString());

    public IEnumerable<string> WrongReferences(Layers layers)
    {
        foreach (SyntaxTree tree in _trees.Where(IsInFolder))
        {
            SemanticModel model = _compilation.GetSemanticModel(tree);
            foreach (SyntaxNode node in tree.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax))
            {
                if (model.GetSymbolInfo(node).Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ SourceTree: { } home }, ..] }
                    && IsInFolder(home)
                    && !layers.MayUse(LayerOf(tree), LayerOf(home)))
                {
                    yield return $"{tree.FilePath}({node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}) uses {home.FilePath}";
                }
            }
        }
    }

    public IEnumerable<string> TypesSpreadOverFolders() => _compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type)
        .Where(type => type.Locations.DistinctBy(location => Path.GetDirectoryName(location.SourceTree!.FilePath)).Count() > 1)
        .Select(type => type.Name);

    private bool IsInFolder(SyntaxTree tree) => tree.FilePath.StartsWith(Folder, StringComparison.Ordinal);

    private string LayerOf(SyntaxTree tree) => tree.FilePath[Folder.Length..].Split('/')[0];
}
