namespace LogoGen;

/// <summary>A block of the running program and the one that goes on from it, by their places in the two outlines.</summary>
internal readonly record struct BlockPair(int Old, int New);

/// <summary>Finds the blocks that are sure to be the same in two programs.</summary>
internal static class BlockPairs
{
    /// <param name="old">The running program.</param>
    /// <param name="next">The program that replaces it.</param>
    /// <param name="blocks">The blocks of <paramref name="next"/>.</param>
    /// <param name="restoration">What retention made of the two. Its word holds, so a count goes to the same block in a swap and a restart.</param>
    public static List<BlockPair> Find(ProgramOutline old, ProgramOutline next, List<BlockInfo> blocks, Restoration restoration)
    {
        Dictionary<string, int> places = [];
        blocks.ForEach(block => places[block.Path] = places.Count);
        Dictionary<string, BlockIdentity> further = MatchTheRest(old, next, restoration);
        List<BlockPair> pairs = [];
        for (int index = 0; index < old.Blocks.Count; index++)
        {
            string path = old.Blocks[index].Identity.Path;
            bool wasJudged = restoration.Successors.TryGetValue(path, out BlockInfo? successor);
            if (successor is null && further.TryGetValue(path, out BlockIdentity? match))
            {
                BlockInfo candidate = blocks[places[match.Path]];
                successor = wasJudged && restoration.Considered.Contains(candidate) ? null : candidate;
            }

            // A block that is back as it was has its own state again.
            if (successor is not null && !restoration.Returned.Contains(successor) && places.TryGetValue(successor.Path, out int place))
            {
                pairs.Add(new BlockPair(index, place));
            }
        }

        return pairs;
    }

    /// <summary>Retention does not know the blocks that are neither retentive nor adjustable.</summary>
    private static Dictionary<string, BlockIdentity> MatchTheRest(ProgramOutline old, ProgramOutline next, Restoration restoration)
    {
        HashSet<string> taken = [];
        foreach (BlockInfo? successor in restoration.Successors.Values)
        {
            taken.Add(successor?.Path ?? "");
        }

        return BlockMatcher.Match(
            old.Blocks.ConvertAll(block => block.Identity).FindAll(block => restoration.Successors.GetValueOrDefault(block.Path) is null),
            next.Blocks.ConvertAll(block => block.Identity).FindAll(block => !taken.Contains(block.Path)),
            sameProgram: old.Name.Equals(next.Name, StringComparison.OrdinalIgnoreCase));
    }
}
