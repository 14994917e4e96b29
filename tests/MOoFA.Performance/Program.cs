using System.CommandLine;
using MOoFA.Performance;
using MOoFA.Performance.Combinatorial;

var root = new RootCommand("Measures MOoFA.Dsl beside pagmo's NSGA-II, MOEA/D and NSPSO. Run it with -c Release.")
{
    RivalsCommand.Create(),
    TerrainCommand.Create(),
    PuzzlesCommand.Create(),
    SurrogateCommand.Create(),
    SpeedCommand.Create(),
    FirstCallCommand.Create(),
    KernelsCommand.Create(),
    VerifyCommand.Create(),
    ClusterCommand.Create(),
    SlowCommand.Create(),
};

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error.GetBaseException() is PagmoException or ArgumentException)
{
    Console.Error.WriteLine(error.GetBaseException().Message);
    return 1;
}
