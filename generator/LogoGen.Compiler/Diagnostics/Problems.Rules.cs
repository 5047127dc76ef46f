namespace LogoGen.Compiler.Diagnostics;

// LG11xx: rules and their proofs.
internal static partial class Problems
{
    public static Problem RuleFails { get; } = new(
        "LG1101", Severity.Error, "Rule fails",
        "'{0}' fails. {1}");

    public static Problem RuleUndecided { get; } = new(
        "LG1102", Severity.Warning, "Rule undecided",
        "'{0}' is neither proved nor refuted. {1}");

    public static Problem RuleHoldsForNothing { get; } = new(
        "LG1103", Severity.Warning, "Rule holds for nothing",
        "The rule holds only because {0}. Check the rule and the circuit.");

    public static Problem ProofRestsOnParameter { get; } = new(
        "LG1104", Severity.Warning, "Proof rests on what can be changed in RUN",
        "The proof rests on {0}, which can be changed in RUN. {1}");

    public static Problem ProofRestsOnSlowInput { get; } = new(
        "LG1105", Severity.Warning, "Proof does not cover a fast input",
        "The proof takes {0} to give at most one pulse in two scans. It does not cover a board that counts there with 'Fast: true'.");

    public static Problem MalformedRule { get; } = new(
        "LG1106", Severity.Error, "Rule cannot be understood",
        "{0}");

    public static Problem TerminalNotInProgram { get; } = new(
        "LG1107", Severity.Error, "Rule about an unused terminal",
        "The program does not use {0}. Check the address.");

    public static Problem RulesWithoutProgram { get; } = new(
        "LG1108", Severity.Warning, "Rules file without a program",
        "No program beside this file has its name, so its rules are not proved. Call it after the program's file, as Pump.rules for Pump.logo.");
}
