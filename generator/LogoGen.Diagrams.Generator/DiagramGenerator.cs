using System.Collections.Immutable;
using System.Text;
using LogoGen.Compiler;
using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Text;
using LogoGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Compilation = LogoGen.Compiler.Compilation;
using SyntaxTree = LogoGen.Compiler.Syntax.SyntaxTree;

namespace LogoGen.Diagrams.Generator;

/// <summary>Adds its diagram to the class of each program. It ships with the panel, so other applications never pay for it.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class DiagramGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ImmutableArray<SyntaxTree>> trees =
            ProgramFiles.Of(context).Select(static (file, _) => ProgramFiles.Parse(file)).Collect();
        IncrementalValueProvider<string> rootNamespace = context.AnalyzerConfigOptionsProvider
            .Select(static (options, _) => options.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : "");

        // No code can tell whether it is there, so an editor need not lay out a diagram at each keystroke.
        context.RegisterImplementationSourceOutput(
            trees.Combine(ProgramFiles.BoardsOf(context).Collect()).Combine(rootNamespace),
            static (output, input) => AddDiagrams(output, input.Left.Left, input.Left.Right, input.Right));
    }

    private static void AddDiagrams(SourceProductionContext output, ImmutableArray<SyntaxTree> trees, ImmutableArray<SourceFile> boards, string rootNamespace)
    {
        // Errors, and two programs with one name, are for the program's own generator to report.
        IEnumerable<Compilation> programs = trees.Select(tree => Compilation.Create(tree, ProgramInput.Of(tree, trees).Resolve))
            .Where(program => !program.IsLibrary)
            .GroupBy(program => program.Circuit.Name, StringComparer.OrdinalIgnoreCase)
            .Where(claims => claims.Count() == 1 && !claims.First().HasErrors)
            .Select(claims => claims.First());
        foreach (Compilation program in programs)
        {
            SourceFile? boardFile = boards.FirstOrDefault(board => CompanionPaths.ProgramOf(board.Path, [program.Tree.File.Path]) is not null);
            Board? board = boardFile is null ? null : BoardCompilation.Create(boardFile, program).Board;
            string source = DiagramEmitter.Emit(program.Circuit, board, rootNamespace, output.CancellationToken);
            output.AddSource($"{program.Circuit.Name}.Diagram.g.cs", SourceText.From(source, Encoding.UTF8));
        }
    }
}
