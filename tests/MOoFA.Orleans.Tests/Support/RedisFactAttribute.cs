namespace MOoFA.Orleans.Tests.Support;

public sealed class RedisFactAttribute : FactAttribute
{
    public RedisFactAttribute() =>
        Skip = string.IsNullOrEmpty(Server) ? "Set MOOFA_REDIS to the host:port of a Redis server on loopback." : null;

    public static string? Server => Environment.GetEnvironmentVariable("MOOFA_REDIS");
}
