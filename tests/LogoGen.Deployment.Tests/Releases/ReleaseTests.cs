namespace LogoGen.Deployment.Tests.Releases;

public class ReleaseTests
{
    private static readonly string Fixture = File.ReadAllText(Repository.PathOf("tests/LogoGen.Deployment.Tests/Releases/Fixtures/release-1"));

    [Fact]
    public void Format_1_is_read_whole_and_written_alike()
    {
        Release release = Release.Parse(Fixture, "release");

        Assert.Equal(7, release.Number);
        Assert.Equal(["dialout", "gpio"], release.Groups);
        Assert.Equal([new("GPIO17 of the board", "Q1 Motor"), new("GPIO27 of the board", "Q2")], release.Outputs);
        Assert.Equal(Fixture.ReplaceLineEndings(), System.Text.Encoding.UTF8.GetString(release.ToBytes()).ReplaceLineEndings());
    }

    [Theory]
    [InlineData("Format=1", "Format=2")]
    [InlineData("Number=7", "")]
    [InlineData("Installed=1798200000", "Installed=999999999999999999")]
    [InlineData("StateDirectory=logogen/pump", "")]
    [InlineData("Executable=/opt/logogen/pump/releases/7/program", "")]
    public void A_damaged_or_later_file_is_refused_by_its_name(string line, string instead) =>
        Assert.StartsWith("/x is damaged", Assert.Throws<DeploymentException>(() => Release.Parse(Fixture.Replace(line, instead), "/x")).Message);

    [Theory]
    [InlineData("Pump", "pump")]
    [InlineData("_Förderband_2", "frderband_2")]
    [InlineData("水泵", "program")]
    public void Any_program_gives_a_name_for_a_service(string program, string name) => Assert.Equal(name, ServiceName.Of(program));
}
