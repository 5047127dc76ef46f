using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace LogoGen.SystemTests.GettingStarted;

public class PackageContentTests
{
    [Theory]
    [InlineData("LogoGen", "analyzers/dotnet/cs/LogoGen.Analyzers.dll", "analyzers/dotnet/cs/LogoGen.CodeFixes.dll")]
    [InlineData("LogoGen.Cli.any", "tools/net10.0/any/LogoGen.LanguageServer.dll", "tools/net10.0/any/LogoGen.Modbus.dll")]
    [InlineData("LogoGen.Templates", "content/.template.config/template.json", "content/.gitignore")]
    [InlineData("LogoGen.Runtime", "lib/net10.0/LogoGen.Runtime.xml")]
    [InlineData("LogoGen.Deployment", "lib/net10.0/LogoGen.Deployment.xml")]
    [InlineData("LogoGen.Gpio", "lib/net10.0/LogoGen.Gpio.xml")]
    [InlineData("LogoGen.Menu", "lib/net10.0/LogoGen.Menu.xml")]
    [InlineData("LogoGen.Modbus", "lib/net10.0/LogoGen.Modbus.xml")]
    [InlineData("LogoGen.Network", "lib/net10.0/LogoGen.Network.xml")]
    [InlineData("LogoGen.Web", "lib/net10.0/LogoGen.Web.xml")]
    public void A_package_carries_what_it_is_for(string id, params string[] files)
    {
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(Packages.Feed, $"{id}.{Packages.Version}.nupkg"));

        Assert.All(files, file => Assert.NotNull(package.GetEntry(file)));
    }

    [Fact]
    public void Every_package_carries_a_readme_symbols_and_xml_docs()
    {
        string[] packages = Directory.GetFiles(Packages.Feed, "*.nupkg");

        Assert.NotEmpty(packages);
        Assert.All(packages, path =>
        {
            using ZipArchive package = ZipFile.OpenRead(path);
            using StreamReader manifest = new(package.Entries.Single(entry => entry.Name.EndsWith(".nuspec", StringComparison.Ordinal)).Open());
            Assert.Contains("<readme>README.md</readme>", manifest.ReadToEnd(), StringComparison.Ordinal);
            Assert.True(package.GetEntry("README.md")?.Length > 0);
            foreach (ZipArchiveEntry assembly in package.Entries.Where(entry => entry.Name.StartsWith("LogoGen", StringComparison.Ordinal)
                && entry.Name.EndsWith(".dll", StringComparison.Ordinal)))
            {
                Assert.True(HasEmbeddedSymbols(assembly), $"{assembly} has no symbols.");
                Assert.True(
                    !assembly.FullName.StartsWith("lib/", StringComparison.Ordinal)
                        || package.GetEntry(Path.ChangeExtension(assembly.FullName, ".xml")) is not null,
                    $"{assembly} has no XML docs.");
            }
        });
    }

    private static bool HasEmbeddedSymbols(ZipArchiveEntry assembly)
    {
        using MemoryStream image = new();
        using Stream packed = assembly.Open();
        packed.CopyTo(image);
        image.Position = 0;
        using PEReader reader = new(image);
        return reader.ReadDebugDirectory().Any(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }
}
