using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Backstop.Servers;

public static class FreePort
{
    private const int Remembered = 1000;
    private static readonly ConcurrentQueue<int> Recent = new();

    /// <summary>A loopback port that is free now, and that no recent caller was given. Another program may yet take it.</summary>
    public static int Next()
    {
        while (true)
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
            var port = ((IPEndPoint)socket.LocalEndPoint!).Port;
            if (!Recent.Contains(port))
            {
                Recent.Enqueue(port);
                if (Recent.Count > Remembered)
                {
                    Recent.TryDequeue(out _);
                }

                return port;
            }
        }
    }
}
