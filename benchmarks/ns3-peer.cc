// Does a Talkaround run's radio work on ns-3's spectrum channel, with one channel for each subchannel.
//
// Standard input: the number of UEs; "x y group" for each; then "start_ms sender first_subchannel width" for each
// transmission. Standard output: the seconds that the simulation took, the frames received, and those lost.
// The radio is Talkaround's default, with the log-distance loss that benchmarks/peer.py gives both programs.
#include <ns3/core-module.h>
#include <ns3/mobility-module.h>
#include <ns3/network-module.h>
#include <ns3/propagation-module.h>
#include <ns3/spectrum-module.h>

#include <array>
#include <chrono>
#include <cmath>
#include <iostream>
#include <vector>

using namespace ns3;

namespace {

constexpr int kSubchannels = 10;
constexpr double kSubchannelHz = 900e3;
constexpr double kPowerDbm = 23;
constexpr double kNoiseFigureDb = 9;
constexpr double kThresholdDb = 3;
constexpr double kCutOffDb = 10;
constexpr double kLossAtOneMetreDb = 8.304;
constexpr double kLossExponent = 4.3747;

double Ratio(double db) { return std::pow(10, db / 10); }
double Watts(double dbm) { return Ratio(dbm - 30); }

const double kNoiseDbm = -174 + 10 * std::log10(kSubchannelHz) + kNoiseFigureDb;

// The part of a frame that lies in one subchannel.
struct Signal : SpectrumSignalParameters {
  int group, first, width;
  Ptr<SpectrumSignalParameters> Copy() const override { return Create<Signal>(*this); }
};

long received = 0;
long lost = 0;

// One handset. Frames fill whole slots, so it sums what arrives in each subchannel of the present one.
struct Ue {
  int group = 0;
  Time sentAt = Seconds(-1);
  Time slotStart = Seconds(-1);
  std::array<double, kSubchannels> watts{};

  void Hear(int subchannel, const Signal& signal) {
    if (slotStart != Simulator::Now()) {
      slotStart = Simulator::Now();
      watts.fill(0);
    }
    const double power = Integral(*signal.psd);
    watts[subchannel] += power;
    if (signal.group == group && subchannel == signal.first) {
      Simulator::Schedule(signal.duration - NanoSeconds(1), &Ue::Judge, this, signal.first, signal.width, power);
    }
  }

  void Judge(int first, int width, double powerEach) {
    double disturbance = 0;
    for (int subchannel = first; subchannel < first + width; subchannel++) {
      disturbance += Watts(kNoiseDbm) + watts[subchannel] - powerEach;
    }
    const bool decoded = sentAt != slotStart && width * powerEach >= Ratio(kThresholdDb) * disturbance;
    ++(decoded ? received : lost);
  }
};

// A handset's radio on one subchannel.
struct Radio : SpectrumPhy {
  Ue* ue = nullptr;
  int subchannel = 0;
  Ptr<MobilityModel> place;
  Ptr<const SpectrumModel> band;

  void StartRx(Ptr<SpectrumSignalParameters> signal) override { ue->Hear(subchannel, *StaticCast<Signal>(signal)); }
  Ptr<MobilityModel> GetMobility() const override { return place; }
  Ptr<const SpectrumModel> GetRxSpectrumModel() const override { return band; }
  Ptr<NetDevice> GetDevice() const override { return nullptr; }
  Ptr<Object> GetAntenna() const override { return nullptr; }
  void SetMobility(Ptr<MobilityModel> mobility) override { place = mobility; }
  void SetDevice(Ptr<NetDevice>) override {}
  void SetChannel(Ptr<SpectrumChannel>) override {}
};

std::array<Ptr<SpectrumChannel>, kSubchannels> channels;
std::vector<std::array<Ptr<Radio>, kSubchannels>> radios;

void Send(int sender, int first, int width) {
  for (int subchannel = first; subchannel < first + width; subchannel++) {
    const Ptr<Radio> radio = radios[sender][subchannel];
    radio->ue->sentAt = Simulator::Now();
    const Ptr<Signal> signal = Create<Signal>();
    signal->psd = Create<SpectrumValue>(radio->band);
    *signal->psd = Watts(kPowerDbm) / width / kSubchannelHz;
    signal->duration = MilliSeconds(1);
    signal->txPhy = radio;
    signal->group = radio->ue->group;
    signal->first = first;
    signal->width = width;
    channels[subchannel]->StartTx(signal);
  }
}

}  // namespace

int main() {
  const Ptr<const SpectrumModel> band = Create<SpectrumModel>(Bands{{700e6, 700e6 + kSubchannelHz / 2, 700e6 + kSubchannelHz}});
  for (auto& channel : channels) {
    const auto loss = CreateObject<LogDistancePropagationLossModel>();
    loss->SetPathLossExponent(kLossExponent);
    loss->SetReference(1, kLossAtOneMetreDb);
    channel = CreateObject<SingleModelSpectrumChannel>();
    channel->AddPropagationLossModel(loss);
    channel->SetAttribute("MaxLossDb", DoubleValue(kPowerDbm - (kNoiseDbm - kCutOffDb)));
  }

  size_t count;
  std::cin >> count;
  std::vector<Ue> ues(count);
  radios.resize(count);
  for (size_t ue = 0; ue < count; ue++) {
    Vector at;
    std::cin >> at.x >> at.y >> ues[ue].group;
    const auto place = CreateObject<ConstantPositionMobilityModel>();
    place->SetPosition(at);
    for (int subchannel = 0; subchannel < kSubchannels; subchannel++) {
      const Ptr<Radio> radio = radios[ue][subchannel] = CreateObject<Radio>();
      radio->ue = &ues[ue];
      radio->subchannel = subchannel;
      radio->place = place;
      radio->band = band;
      channels[subchannel]->AddRx(radio);
    }
  }
  for (int startMs, sender, first, width; std::cin >> startMs >> sender >> first >> width;) {
    Simulator::Schedule(MilliSeconds(startMs), &Send, sender, first, width);
  }

  const auto start = std::chrono::steady_clock::now();
  Simulator::Run();
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::cout << took.count() << ' ' << received << ' ' << lost << std::endl;
  Simulator::Destroy();
}
