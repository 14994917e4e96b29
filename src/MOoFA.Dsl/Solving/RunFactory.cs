using MOoFA.Adaptive;
using MOoFA.Archive;
using MOoFA.Engine;
using MOoFA.Kernels;
using MOoFA.Paper;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Surrogate;

namespace MOoFA.Solving;

/// <summary>The one place that builds a search from an <see cref="Algorithm"/>.</summary>
internal static class RunFactory
{
    /// <summary>Takes a run's buffers. It must be reset or loaded before use.</summary>
    public static Run Create(SearchSpace space, Settings settings)
    {
        (ProblemDefinition definition, SolverOptions options) = (space.Definition, settings.Options);
        var budget = new Budget(settings.MaxEvaluations, options.KnownDesigns?.Count ?? 0);
        var archive = new ParetoArchive(
            definition.ObjectiveCount, definition.RowWidth, settings.FrontSize, budget.MostPoints ?? long.MaxValue);
        var context = new SearchContext(space, new RandomSource(0), archive, budget);
        ISearch search = options.Algorithm switch
        {
            Algorithm.Adaptive => new AdaptiveSearch(context, options.PopulationSize),
            Algorithm.Surrogate => new SurrogateSearch(
                context,
                options.Scheduling == Scheduling.Continuous ? 1 : options.PopulationSize ?? options.Parallelism),
            _ => new PaperSearch(
                context,
                new PaperSettings(options.Algorithm, options.PopulationSize, settings.ScheduledIterations, options.Paper)),
        };
        return new Run(settings, context, search);
    }
}
