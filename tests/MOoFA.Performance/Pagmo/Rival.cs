namespace MOoFA.Performance;

/// <summary>One of pagmo's algorithms. The driver knows them by these names.</summary>
internal enum Rival
{
    Nsga2,
    Moead,
    Nspso,
}

internal static class RivalNames
{
    public static string Label(this Rival rival) => rival switch
    {
        Rival.Nsga2 => "NSGA-II",
        Rival.Moead => "MOEA/D",
        _ => "NSPSO",
    };
}
