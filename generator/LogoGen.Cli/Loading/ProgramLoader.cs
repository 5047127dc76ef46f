using System.Security.Cryptography;
using System.Text;
using LogoGen.Compiler;
using LogoGen.Compiler.Emit;

namespace LogoGen.Cli.Loading;

/// <summary>Turns a compilation into running code. Starting the C# compiler is slow, so its results are kept.</summary>
internal static class ProgramLoader
{
    /// <summary>A way to make instances of a program that has no errors.</summary>
    /// <param name="compilation">The program.</param>
    /// <param name="optimize">False for the plain scan, which gives the same values and is compiled sooner.</param>
    /// <exception cref="CommandException">Its generated code does not compile or does not start.</exception>
    public static Func<LogoProgram> Load(Compilation compilation, bool optimize = true) => Start(compilation, () =>
    {
        byte[] key = KeyOf(compilation, optimize ? "optimized" : "plain");
        return ProgramAssembly.Load(CompileOnce(key, () => InMemoryCompiler.Compile(Emit(compilation, optimize))));
    });

    /// <summary>The same for a program that is being edited: it is ready sooner, scans more slowly, and gives its memory back.</summary>
    /// <exception cref="CommandException">Its generated code does not compile or does not start.</exception>
    public static Func<LogoProgram> LoadDraft(Compilation compilation) => Start(
        compilation,
        () => ProgramAssembly.Load(StartProfile.Around(() => InMemoryCompiler.CompileDraft(Emit(compilation, optimize: false))), unloadable: true));

    /// <summary>The assembly that is kept under a key, or else a new one.</summary>
    public static byte[] CompileOnce(byte[] key, Func<byte[]> compile) => Cached(key, () => StartProfile.Around(compile));

    /// <summary>The bytes that the user's cache has under a key, or else new ones.</summary>
    public static byte[] Cached(byte[] key, Func<byte[]> make)
    {
        CompileCache? cache = CompileCache.OfUser();
        if (cache?.Read(key) is not { } bytes)
        {
            bytes = make();
            cache?.Write(key, bytes);
        }

        return bytes;
    }

    /// <summary>.NET refuses some code only when it first runs. That must happen here, and not on the scan thread.</summary>
    public static void TryOut(LogoProgram spare) => spare.Scan(TimeSpan.Zero, DateTime.UnixEpoch);

    public static CommandException OwnFault(string path, Exception cause) => new(
        ExitCode.BadInput,
        $"{path} cannot be run, because the code made from it fails. That is a fault of LogoGen; "
        + $"please report it with the file. {cause.GetBaseException().Message}");

    /// <summary>A digest of all that a program's assembly depends on.</summary>
    /// <param name="compilation">The program.</param>
    /// <param name="additions">What else goes into the assembly.</param>
    public static byte[] KeyOf(Compilation compilation, params string[] additions)
    {
        Type[] makers = [typeof(ProgramLoader), typeof(Compilation), typeof(LogoProgram)];
        StringBuilder key = new($"{string.Join(' ', makers.Select(type => type.Module.ModuleVersionId))} {Environment.Version} {compilation.Circuit.Name}");
        IEnumerable<string> files = compilation.Definitions.All.Select(definition => definition.File.Text).Prepend(compilation.Tree.File.Text);
        foreach (string text in files.Distinct().Concat(additions))
        {
            key.Append('\0').Append(text.Length).Append('\0').Append(text);
        }

        return SHA256.HashData(Encoding.UTF8.GetBytes(key.ToString()));
    }

    private static string Emit(Compilation compilation, bool optimize) =>
        ProgramEmitter.Emit(compilation, new EmitOptions("Programs", optimize) { OmitsApi = true });

    private static Func<LogoProgram> Start(Compilation compilation, Func<Func<LogoProgram>> load)
    {
        try
        {
            Func<LogoProgram> create = load();
            TryOut(create());
            return create;
        }
        catch (Exception exception)
        {
            throw OwnFault(compilation.Tree.File.Path, exception);
        }
    }
}
