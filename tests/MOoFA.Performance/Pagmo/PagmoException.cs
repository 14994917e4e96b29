namespace MOoFA.Performance;

/// <summary>The pagmo driver could not be built, failed, or disagrees with our problems.</summary>
internal sealed class PagmoException(string message) : Exception(message);
