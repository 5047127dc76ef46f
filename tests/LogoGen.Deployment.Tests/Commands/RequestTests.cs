namespace LogoGen.Deployment.Tests.Commands;

public class RequestTests
{
    [Theory]
    [InlineData("--install --name pump --release 3 --trial 1m30s --dry-run --yes --restart")]
    [InlineData("--rollback --yes")]
    [InlineData("--status --name a.b --json")]
    [InlineData("--logs --lines 5 --follow")]
    public void A_request_reaches_another_executable_as_it_was_given(string line) =>
        Assert.Equal(line, string.Join(' ', Request.Parse(line.Split(' '))!.ToWords()));

    [Theory]
    [InlineData("--install --state x", "--install has no option '--state'.")]
    [InlineData("--install --status", "--install has no option '--status'.")]
    [InlineData("--install --name ../etc", "--name takes a name")]
    [InlineData("--install --name a%i", "--name takes a name")]
    [InlineData("--install --name", "--name takes a name")]
    [InlineData("--install --trial 30", "--trial takes a time")]
    [InlineData("--logs --lines -1", "--lines takes a whole number")]
    public void A_wrong_call_is_refused(string line, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => Request.Parse(line.Split(' '))).Message);

    [Theory]
    [InlineData("y\n", true)]
    [InlineData(" YES \n", true)]
    [InlineData("\n", false)]
    [InlineData("no\n", false)]
    [InlineData("", false)]
    public void Only_a_yes_lets_an_update_drop_a_count(string answer, bool goesOn)
    {
        Dialog dialog = new(new StringReader(answer), TextWriter.Null);

        Exception? refusal = Record.Exception(() => dialog.Confirm(["The count is dropped."], new Request(Verb.Install)));

        Assert.Equal(goesOn ? null : typeof(DeploymentException), refusal?.GetType());
    }
}
