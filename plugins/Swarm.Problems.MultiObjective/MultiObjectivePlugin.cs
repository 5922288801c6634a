using Microsoft.Extensions.DependencyInjection;
using Swarm.Problems.MultiObjective.Scalable;

namespace Swarm.Problems.MultiObjective;

/// <summary>Registers <c>zdt/*</c>, <c>dtlz/*</c> and <c>wfg/*</c>.</summary>
internal sealed class MultiObjectivePlugin : IPlugin
{
    private const string Zitzler = "Zitzler, Deb, Thiele, Evol. Comput. 8(2), 2000";
    private const string Deb = "Deb, Thiele, Laumanns, Zitzler, in Evolutionary Multiobjective Optimization, 2005";
    private const string Huband = "Huband, Hingston, Barone, While, IEEE Trans. Evol. Comput. 10(5), 2006";

    public void Register(PluginRegistry registry)
    {
        registry.Services.AddSingleton(new TrueFronts());
        void Add<T>(string family, string source, int number, string description)
            where T : Problem =>
            registry.Add<T>(new($"{family}/{family}{number}", description) { Source = source }, new Member(number));

        Add<Zdt>("zdt", Zitzler, 1, "Two objectives with a convex front.");
        Add<Zdt>("zdt", Zitzler, 2, "Two objectives with a concave front.");
        Add<Zdt>("zdt", Zitzler, 3, "Two objectives with a front in five pieces.");
        Add<Zdt>("zdt", Zitzler, 4, "Two objectives with a convex front behind many local ones.");
        Add<Zdt>("zdt", Zitzler, 6, "Two objectives with a concave front that points reach unevenly.");

        Add<Dtlz>("dtlz", Deb, 1, "A flat front behind many local ones.");
        Add<Dtlz>("dtlz", Deb, 2, "A spherical front.");
        Add<Dtlz>("dtlz", Deb, 3, "A spherical front behind many local ones.");
        Add<Dtlz>("dtlz", Deb, 4, "A spherical front that points reach unevenly.");
        Add<Dtlz>("dtlz", Deb, 5, "A front that is a curve at three objectives.");
        Add<Dtlz>("dtlz", Deb, 6, "The front of dtlz5, but harder to approach.");
        Add<Dtlz>("dtlz", Deb, 7, "A front in 2^(M − 1) pieces.");

        Add<Wfg>("wfg", Huband, 1, "A front with convex and concave parts, a flat region and a strong bias.");
        Add<Wfg>("wfg", Huband, 2, "A convex front in pieces; not separable.");
        Add<Wfg>("wfg", Huband, 3, "A linear, degenerate front; not separable.");
        Add<Wfg>("wfg", Huband, 4, "A concave front behind many local ones.");
        Add<Wfg>("wfg", Huband, 5, "A concave front; deceptive.");
        Add<Wfg>("wfg", Huband, 6, "A concave front; not separable.");
        Add<Wfg>("wfg", Huband, 7, "A concave front; later variables bias the position.");
        Add<Wfg>("wfg", Huband, 8, "A concave front; earlier variables bias the distance.");
        Add<Wfg>("wfg", Huband, 9, "A concave front; biased, deceptive, multimodal and not separable.");
    }
}
