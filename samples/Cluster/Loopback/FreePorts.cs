using System.Net;
using System.Net.Sockets;

namespace ClusterSample;

public static class FreePorts
{
    // Below the range from which the system gives ports to outgoing connections, one of which could take ours.
    private const int First = 12000;
    private const int Count = 17000;

    private static int _last = Random.Shared.Next(Count);

    /// <summary>A loopback port that is free now, and that this process has not been given before.</summary>
    public static int Next()
    {
        for (int tries = 0; tries < Count; tries++)
        {
            int port = First + (Interlocked.Increment(ref _last) % Count);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException)
            {
                // In use: try the next.
            }
        }

        throw new InvalidOperationException("No loopback port is free.");
    }
}
