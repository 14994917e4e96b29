using System.Reflection;
using Xunit.Sdk;

namespace MOoFA.Tests.Support;

internal sealed class EveryAlgorithmAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Scenario.QuickAlgorithms.Select(algorithm => new object[] { algorithm });
}

/// <summary>Gives the problem's name and the algorithm of each <see cref="Scenario"/>.</summary>
internal sealed class EveryScenarioAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Scenario.All.Select(scenario => new object[] { scenario.ProblemName, scenario.Algorithm });
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
