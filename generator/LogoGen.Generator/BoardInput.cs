using System.Collections.Immutable;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Text;

namespace LogoGen.Generator;

/// <summary>A board file and just its program, so that editing any other file leaves it equal.</summary>
internal sealed record BoardInput(SourceFile File, ProgramInput? Program)
{
    public static BoardInput Of(SourceFile file, ImmutableArray<ProgramInput> programs)
    {
        List<string> paths = [.. programs.Select(program => program.Tree.File.Path)];
        return new(file, CompanionPaths.ProgramOf(file.Path, paths) is { } path ? programs[paths.IndexOf(path)] : null);
    }

    /// <param name="options">How the class is written.</param>
    /// <param name="libraries">The assemblies that the project refers to.</param>
    public ProgramOutput Compile(EmitOptions options, EquatableArray<string> libraries)
    {
        Location start = File.At(default);
        if (Program is null || Compilation.Create(Program.Tree, Program.Resolve) is not { IsLibrary: false } program)
        {
            return new(null, start, new([Problems.BoardWithoutProgram.At(start)]));
        }

        BoardCompilation board = BoardCompilation.Create(File, program);
        List<Diagnostic> missing = [.. board.Packages.Except(libraries).Select(package => Problems.MissingPackage.At(start, package))];
        GeneratedClass? generated = missing.Count == 0 ? new(board.ClassName, BoardEmitter.Emit(board, options)) : null;
        return new(generated, start, new([.. board.Diagnostics, .. missing]));
    }
}
