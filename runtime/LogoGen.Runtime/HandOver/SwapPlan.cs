namespace LogoGen;

/// <summary>What would become of a running controller's blocks and outputs if another took over. Making it changes nothing.</summary>
internal sealed class SwapPlan
{
    /// <param name="offer">The running controller.</param>
    /// <param name="outline">The new program.</param>
    /// <param name="footprint">The new controller.</param>
    /// <param name="restoration">What retention made of the offer's stored state.</param>
    public SwapPlan(Offer offer, ProgramOutline outline, Footprint footprint, Restoration restoration)
    {
        Pairs = BlockPairs.Find(offer.Outline, outline, ProgramOutline.BlocksOf(footprint.Program), restoration);
        Terminals = new TerminalMoves(offer.Outline, offer.Inputs).To(new TerminalMoves(outline, footprint.Inputs));
        HashSet<string> places = [.. footprint.Outputs.ConvertAll(output => output.Place)];
        Leaving = offer.Outputs.FindAll(output => !places.Contains(output.Place));
        Obstacles = [.. offer.Obstacles, .. footprint.Obstacles.FindAll(obstacle => !offer.Obstacles.Contains(obstacle))];

        // The version of the hand-over vouches for this. Bytes in a struct of another form would be a wrong state that looks right.
        if (Pairs.Exists(pair => offer.Outline.Blocks[pair.Old].Length != outline.Blocks[pair.New].Length))
        {
            Obstacles.Add("The two versions of LogoGen keep a block's state in different forms.");
        }
    }

    public List<BlockPair> Pairs { get; }

    public List<TerminalMove> Terminals { get; }

    /// <summary>The outputs of the running controller that the new one does not have.</summary>
    public List<DrivenOutput> Leaving { get; }

    /// <summary>Why it takes a restart. It is empty if the two can swap.</summary>
    public List<string> Obstacles { get; }
}
