using System.Runtime.Loader;
using System.Text;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Prover;

// The one argument is a file whose lines are the C# compiler's folder, the folder for results, and then the project's programs and rules files.
string[] order = File.ReadAllLines(args[0]);
AssemblyLoadContext.Default.Resolving += (context, name) =>
    Path.Combine(order[0], $"{name.Name}.dll") is var file && File.Exists(file) ? context.LoadFromAssemblyPath(file) : null;

using StreamWriter output = new(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
foreach (Diagnostic diagnostic in new ProjectProver(new ResultFiles(order[1])).Prove(order[2..]))
{
    output.WriteLine(DiagnosticLine.Of(diagnostic));
}
