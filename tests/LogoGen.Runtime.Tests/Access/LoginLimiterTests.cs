using LogoGen.Runtime.Tests.Control;

namespace LogoGen.Runtime.Tests.Access;

public class LoginLimiterTests
{
    [Fact]
    public void The_wait_doubles_up_to_a_quarter_of_an_hour()
    {
        ManualTime time = new();
        LoginLimiter limiter = new(time);
        List<double> waits = [];

        while (waits.Count < 7)
        {
            if (limiter.Begin("here", "operator") is { } wait)
            {
                waits.Add(wait.TotalSeconds);
                time.Advance(wait);
            }
        }

        Assert.Equal([30, 60, 120, 240, 480, 900, 900], waits);
    }

    [Fact]
    public void Many_places_together_get_thirty_attempts_a_minute()
    {
        ManualTime time = new();
        LoginLimiter limiter = new(time);

        Assert.Equal(30, Enumerable.Range(1, 100).Count(place => limiter.Begin($"{place}", "operator") is null));
        time.Advance(TimeSpan.FromMinutes(1));
        Assert.Null(limiter.Begin("here", "operator"));
    }
}
