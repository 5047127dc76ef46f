namespace LogoGen.Menu.Tests;

internal static class Waiting
{
    /// <summary>The menu works on the thread pool and the scan thread, so a test may simply wait for it.</summary>
    public static T Await<T>(this Task<T> task) => task.GetAwaiter().GetResult();
}
