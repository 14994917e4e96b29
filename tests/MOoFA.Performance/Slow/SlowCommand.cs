using System.CommandLine;

namespace MOoFA.Performance;

/// <summary>The figures of docs/slow-evaluations.md.</summary>
internal static class SlowCommand
{
    public static Command Create()
    {
        var part = new Argument<string>("part") { DefaultValueFactory = _ => "all" };
        part.AcceptOnlyFromAmong("all", "busy", "fronts", "noise", "saving");
        var command =
            new Command("slow", "Measures busy workers, continuous fronts, noise and the cost of saving.") { part };
        command.SetAction(parsed =>
        {
            bool Wants(string name) => parsed.GetValue(part) is var chosen && (chosen == "all" || chosen == name);
            bool isMet = !Wants("busy") || BusyWorkers.Print();
            isMet &= !Wants("noise") || NoisyFronts.Print();
            if (Wants("fronts"))
            {
                ContinuousFronts.Print();
            }

            if (Wants("saving"))
            {
                SavingCost.Print();
            }

            return isMet ? 0 : 1;
        });
        return command;
    }
}
