using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using MOoFA.Orleans.Silos;

namespace MOoFA.Orleans;

/// <summary>Registers problems on a silo.</summary>
public static class SiloBuilderExtensions
{
    /// <summary>Lets this silo evaluate a problem. Each caller sends its own context, if the problem has one.</summary>
    /// <typeparam name="TProblem">The problem's type, such as <c>Can.Problem</c>.</typeparam>
    /// <param name="silo">The silo being configured.</param>
    public static ISiloBuilder AddProblem<TProblem>(this ISiloBuilder silo)
        where TProblem : IProblem, new() => silo.AddProblem(new TProblem());

    /// <summary>
    /// Lets this silo evaluate a hand-written problem, from several threads at once. Callers are matched to it by its
    /// type and its name. Their own instance's fields do not travel, except as an <see cref="IContextProblem"/>.
    /// </summary>
    /// <param name="silo">The silo being configured.</param>
    /// <param name="problem">The instance to evaluate.</param>
    public static ISiloBuilder AddProblem(this ISiloBuilder silo, IProblem problem)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentNullException.ThrowIfNull(problem);
        silo.Services.AddSingleton(new RegisteredProblem(problem));
        silo.Services.TryAddSingleton<SessionTable>();
        return silo;
    }

    /// <summary>Sets how many evaluations this silo runs at once, over all callers. By default, one per core.</summary>
    /// <param name="silo">The silo being configured.</param>
    /// <param name="slots">From 1 to <see cref="SolverLimits.MaxParallelism"/>.</param>
    public static ISiloBuilder UseEvaluationSlots(this ISiloBuilder silo, int slots)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentOutOfRangeException.ThrowIfLessThan(slots, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(slots, SolverLimits.MaxParallelism);
        return silo.Configure<SiloSettings>(settings => settings.Slots = slots);
    }
}
