namespace MOoFA.Tests.Embedding;

internal sealed record Quarry(double At);

internal sealed record Room(int Boards, double Height);

internal static partial class Pursuit
{
    [Objective]
    private static double Miss([Context] Quarry quarry, [Bounds(0, 1)] double x) => Math.Abs(x - quarry.At);

    [Objective]
    private static double Effort(double x) => x;
}

internal static partial class Shelf
{
    [Objective(Maximize = true)]
    private static double Top(
        [Context] Room room,
        [Bounds(0, 1, LengthFrom = nameof(Room.Boards), UpperFrom = nameof(Room.Height))] ReadOnlySpan<double> levels) =>
        levels[room.Boards - 1];

    [Objective]
    private static double Reach(ReadOnlySpan<double> levels) => levels[0] + levels[^1];
}
