using Xunit.Abstractions;

// Two threads keep two cores busy, and the third mostly waits for an emulated board.
[assembly: CollectionBehavior(MaxParallelThreads = 3)]
[assembly: TestCollectionOrderer("LogoGen.SystemTests.LongestFirst", "LogoGen.System.Tests")]

namespace LogoGen.SystemTests;

/// <summary>Starts the collections that take longest first, since the tests of one run one after another.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest = ["BareSystem", "Boards", "BrowserTests", "ReleasedApplicationTests"];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(collection => (uint)Array.FindIndex(Longest, name => collection.DisplayName.EndsWith(name, StringComparison.Ordinal)));
}
